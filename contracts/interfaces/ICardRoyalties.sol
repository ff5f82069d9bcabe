// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Royalties on sales (ERC-2981) and on derivative works
/// @notice Rates are in basis points, and the same for every id. Paying them is up to the marketplace.
interface ICardRoyalties {
    /// @notice The terms now in force.
    event RoyaltySet(address indexed receiver, uint16 rate, uint16 derivativeRate, bool isDerivativeAllowed);

    /// @notice A rate is above 10,000 basis points.
    error RoyaltyRateTooHigh(uint256 rate);

    /// @notice The issuer has not licensed derivative works.
    error DerivativesNotAllowed();

    /// @notice Sets the terms. Derivatives, once allowed, stay allowed: a later `false` is ignored. Owner only.
    function setRoyalty(
        address receiver,
        uint16 rate,
        uint16 derivativeRate,
        bool isDerivativeAllowed
    ) external;

    /// @notice The terms in force; all zero until they are set.
    function royalty()
        external
        view
        returns (address receiver, uint16 rate, uint16 derivativeRate, bool isDerivativeAllowed);

    /// @notice Who is owed how much of a sale, rounded down.
    function royaltyInfo(
        uint256 tokenId,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount);

    /// @notice Who is owed how much of a derivative work's sale. Reverts until derivatives are allowed.
    function derivativeRoyaltyInfo(
        uint256 tokenId,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount);
}
