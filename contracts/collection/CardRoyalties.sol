// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardRoyalties} from "../interfaces/ICardRoyalties.sol";
import {CardBase} from "./CardBase.sol";

abstract contract CardRoyalties is ICardRoyalties, CardBase {
    struct Royalty {
        address receiver;
        uint16 rate;
        uint16 derivativeRate;
        bool isDerivativeAllowed;
    }

    uint256 private constant _BASIS = 10_000;

    /// @inheritdoc ICardRoyalties
    Royalty public royalty;

    /// @inheritdoc ICardRoyalties
    function setRoyalty(
        address receiver,
        uint16 rate,
        uint16 derivativeRate,
        bool isDerivativeAllowed
    ) external onlyOwner {
        if (receiver == address(0)) revert ZeroAddress();
        if (rate > _BASIS) revert RoyaltyRateTooHigh(rate);
        if (derivativeRate > _BASIS) revert RoyaltyRateTooHigh(derivativeRate);

        // Works may already have been made under the licence.
        bool isLicensed = isDerivativeAllowed || royalty.isDerivativeAllowed;
        royalty = Royalty(receiver, rate, derivativeRate, isLicensed);
        emit RoyaltySet(receiver, rate, derivativeRate, isLicensed);
    }

    /// @inheritdoc ICardRoyalties
    function royaltyInfo(
        uint256,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount) {
        return (royalty.receiver, _share(salePrice, royalty.rate));
    }

    /// @inheritdoc ICardRoyalties
    function derivativeRoyaltyInfo(
        uint256,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount) {
        if (!royalty.isDerivativeAllowed) revert DerivativesNotAllowed();
        return (royalty.receiver, _share(salePrice, royalty.derivativeRate));
    }

    /// @dev `price * rate / _BASIS`, in two parts so that no price overflows.
    function _share(uint256 price, uint256 rate) private pure returns (uint256) {
        unchecked {
            return (price / _BASIS) * rate + ((price % _BASIS) * rate) / _BASIS;
        }
    }
}
