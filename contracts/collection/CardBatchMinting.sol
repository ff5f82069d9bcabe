// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardBatchMinting, MintRow} from "../interfaces/ICardBatchMinting.sol";
import {CardData} from "../storage/CardData.sol";
import {Limits} from "../storage/Limits.sol";
import {NameRef} from "../storage/NameStore.sol";
import {CardMinting} from "./CardMinting.sol";

abstract contract CardBatchMinting is ICardBatchMinting, CardMinting {
    struct Job {
        uint128 position;
        uint128 lastBlock;
    }

    mapping(bytes32 key => Job) private _jobs;

    /// @inheritdoc ICardBatchMinting
    function mintBatch(
        bytes32 job,
        uint256 position,
        string[] calldata names,
        MintRow[] calldata rows
    ) external onlyMinter {
        Job memory before = _jobs[job];
        if (position != before.position) revert WrongJobPosition(job, position, before.position);

        uint256[] memory minted = _takeNextIds(_countCards(rows, names.length));
        _jobs[job] = Job(uint128(position + minted.length), uint128(block.number));

        (NameRef[] memory refs, bytes memory packedNames) = _names.addAll(names);
        _mintRows(rows, refs, minted);
        emit BatchMinted(job, position, before.lastBlock, packedNames, minted);
    }

    /// @inheritdoc ICardBatchMinting
    function jobPosition(bytes32 job) external view returns (uint256) {
        return _jobs[job].position;
    }

    /// @inheritdoc ICardBatchMinting
    function jobLastBlock(bytes32 job) external view returns (uint256) {
        return _jobs[job].lastBlock;
    }

    /// @param minted Comes as the cards' ids, and leaves as their words for `BatchMinted`.
    function _mintRows(MintRow[] calldata rows, NameRef[] memory refs, uint256[] memory minted) private {
        uint256 next;
        for (uint256 i; i < rows.length; ++i) {
            MintRow calldata row = rows[i];
            address to = row.to;
            CardData card = _newCard(refs[row.nameIndex], Limits.toLevel(row.level));
            uint256 word = (uint256(uint160(to)) << 96) | (row.level << 16) | row.nameIndex;

            for (uint256 end = next + row.quantity; next < end; ++next) {
                uint256 tokenId = minted[next];
                _mintCard(to, tokenId, card);
                minted[next] = word | (tokenId << 32);
            }
        }
    }

    function _countCards(MintRow[] calldata rows, uint256 nameCount) private pure returns (uint256 count) {
        if (rows.length == 0) revert EmptyBatch();
        for (uint256 i; i < rows.length; ++i) {
            MintRow calldata row = rows[i];
            if (row.quantity == 0 || row.nameIndex >= nameCount) revert InvalidRow(i);
            count += row.quantity;
        }
    }
}
