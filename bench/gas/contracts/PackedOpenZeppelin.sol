// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC2981} from "@openzeppelin/contracts/token/common/ERC2981.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {IOperatorRegistry} from "../../../contracts/interfaces/external/IOperatorRegistry.sol";
import {ITransferValidator} from "../../../contracts/interfaces/external/ITransferValidator.sol";

/// @notice Keepsake's names, levels, clocks, roles, cap, royalties and filters, as a careful engineer would
/// write them on OpenZeppelin. It has no designs, jobs or chosen ids, which only makes it cheaper.
contract PackedOpenZeppelin is ERC721, ERC2981, Ownable2Step, Multicall {
    struct Card {
        address holder;
        uint40 heldSince;
        uint16 level;
        string name;
    }

    struct Account {
        bool isMinter;
        bool isWhitelisted;
        bool isBlocked;
    }

    struct Supply {
        uint64 minted;
        uint64 burned;
        uint64 cap;
    }

    mapping(uint256 tokenId => Card) public cards;
    mapping(address account => Account) public accounts;
    Supply public supply;
    ITransferValidator public validator;
    IOperatorRegistry public registry;

    event MetadataUpdate(uint256 tokenId);
    event CardMinted(uint256 indexed tokenId, string name);

    error Refused();

    modifier onlyMinter() {
        if (!accounts[msg.sender].isMinter) revert Refused();
        _;
    }

    constructor(string memory name_, string memory symbol_) ERC721(name_, symbol_) Ownable(msg.sender) {
        accounts[msg.sender].isMinter = true;
    }

    function mintCard(string calldata cardName, address to) external onlyMinter {
        _mintCard(to, _takeIds(1), cardName);
    }

    /// @param names One for all recipients, or one for each.
    function airdrop(address[] calldata recipients, string[] calldata names) external onlyMinter {
        uint256 firstId = _takeIds(recipients.length);
        for (uint256 i; i < recipients.length; ++i)
            _mintCard(recipients[i], firstId + i, names[i % names.length]);
    }

    function mintMany(address to, uint256 quantity, string calldata cardName) external onlyMinter {
        uint256 firstId = _takeIds(quantity);
        for (uint256 i; i < quantity; ++i) _mintCard(to, firstId + i, cardName);
    }

    function setLevel(uint256 tokenId, uint16 level) external onlyMinter {
        _requireOwned(tokenId);
        cards[tokenId].level = level;
        emit MetadataUpdate(tokenId);
    }

    function burn(uint256 tokenId) external {
        ++supply.burned;
        _update(address(0), tokenId, msg.sender);
    }

    function setAccount(address account, Account calldata flags) external onlyOwner {
        accounts[account] = flags;
    }

    function setMaxSupply(uint64 cap) external onlyOwner {
        if (supply.cap != 0 && cap > supply.cap) revert Refused();
        supply.cap = cap;
    }

    function setRoyalty(address receiver, uint16 rate) external onlyOwner {
        _setDefaultRoyalty(receiver, rate);
    }

    function setFilters(IOperatorRegistry newRegistry, ITransferValidator newValidator) external onlyOwner {
        registry = newRegistry;
        validator = newValidator;
    }

    function supportsInterface(bytes4 interfaceId) public view override(ERC721, ERC2981) returns (bool) {
        return super.supportsInterface(interfaceId);
    }

    function _update(address to, uint256 tokenId, address auth) internal override returns (address from) {
        from = super._update(to, tokenId, auth);
        if (from == address(0)) return from;
        if (msg.sender != from) _checkOperator();
        if (to == address(0)) return from;
        if (address(validator) != address(0)) validator.validateTransfer(msg.sender, from, to, tokenId);

        Card storage card = cards[tokenId];
        if (to == card.holder || accounts[from].isWhitelisted || accounts[to].isWhitelisted) return from;
        (card.holder, card.heldSince) = (to, uint40(block.timestamp));
        emit MetadataUpdate(tokenId);
    }

    function _takeIds(uint256 count) private returns (uint256 firstId) {
        firstId = supply.minted;
        if (supply.cap != 0 && firstId + count > supply.cap) revert Refused();
        supply.minted = uint64(firstId + count);
    }

    function _mintCard(address to, uint256 tokenId, string calldata cardName) private {
        cards[tokenId] = Card(to, uint40(block.timestamp), 1, cardName);
        _mint(to, tokenId);
        emit CardMinted(tokenId, cardName);
    }

    function _checkOperator() private view {
        if (accounts[msg.sender].isBlocked) revert Refused();
        if (address(registry) != address(0)) registry.isOperatorAllowed(address(this), msg.sender);
    }
}
